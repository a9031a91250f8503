/** Internal. Long work: threads, its progress as text, and Ctrl-C. */
package org.fockfit.work;
