/** Internal. Fitting a folder: finding its files, keeping what is done, and reporting. */
package org.fockfit.batch;
