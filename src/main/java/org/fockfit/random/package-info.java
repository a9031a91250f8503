/** Internal. Seeded random numbers that are the same on every Java version. */
package org.fockfit.random;
