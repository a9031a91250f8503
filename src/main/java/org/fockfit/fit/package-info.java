/** Internal. Finding the parameters that suit a measurement best, within their bounds. */
package org.fockfit.fit;
