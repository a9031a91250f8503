/**
 * Internal. The options that commands share, and those of each command. A group turns its values
 * into objects of the Java interface.
 */
package org.fockfit.option.group;
