/**
 * Internal. Many data sets: the files of a folder or the groups of a table, what they share, and
 * their series.
 */
package org.fockfit.batch;
