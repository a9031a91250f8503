/** Internal. Results as rows, and rows as text, CSV and JSON. */
package org.fockfit.report;
