/**
 * Internal. Files to read, outputs that appear whole and replace nothing of the user's, and their
 * errors. Nothing in or below it knows physics.
 */
package org.fockfit.io;
