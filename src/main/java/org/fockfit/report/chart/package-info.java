/** Internal. Charts, their window, and their export as pictures and numbers. */
package org.fockfit.report.chart;
