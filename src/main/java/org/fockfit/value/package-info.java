/** Public. The immutable values that the Java interface takes and gives. */
package org.fockfit.value;
