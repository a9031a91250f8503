/** Internal. From problems to results: intervals, checks, rivals, the verdict, and joint fits. */
package org.fockfit.inference;
