/**
 * Internal. Files that appear whole or not at all, and their errors. Nothing in or below it knows
 * physics.
 */
package org.fockfit.io;
