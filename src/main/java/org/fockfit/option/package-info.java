/** Internal. A command's {@code @Parameter}s as options, from which every host works. */
package org.fockfit.option;
