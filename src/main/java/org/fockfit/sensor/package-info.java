/** Internal. How a camera's pixel turns photoelectrons into a reading. */
package org.fockfit.sensor;
