/**
 * Internal. Options as typed values with one definition each, and the text in which they are given.
 */
package org.fockfit.option;
