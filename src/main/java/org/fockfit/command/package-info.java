/**
 * The SciJava commands: options in, one call of the Java interface, results out. Their class names,
 * menu entries, options and columns are public; their Java methods are internal.
 */
package org.fockfit.command;
