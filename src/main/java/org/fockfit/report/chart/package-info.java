/** Internal. Charts, and their export as pictures and numbers. */
package org.fockfit.report.chart;
