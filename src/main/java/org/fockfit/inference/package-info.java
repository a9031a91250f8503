/** Internal. From a measurement to a result: intervals, the model check and model choice. */
package org.fockfit.inference;
