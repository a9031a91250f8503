/** Internal. What all work shares: refusing input, progress, stopping, threads and seeds. */
package org.fockfit.job;
