/** Internal. Numbers, keywords and refusals as text. */
package org.fockfit.text;
