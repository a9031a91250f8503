/** Internal. Results as rows, and rows as files that appear whole or not at all. */
package org.fockfit.report;
