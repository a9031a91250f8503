/** How ions flip that one beam drives on one mode. */
package org.fockfit.ion.chain;
