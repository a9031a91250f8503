/** Internal. ImageJ as a command's host: its tables, images and windows. */
package org.fockfit.fiji.host;
