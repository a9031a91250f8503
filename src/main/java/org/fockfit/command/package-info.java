/**
 * The SciJava commands: parameters in, one call, results out. Their menu entries, options and
 * columns are public; the classes' Java methods are internal.
 */
package org.fockfit.command;
