/**
 * Internal. Simulated experiments that measure an estimator's error and its intervals' coverage.
 */
package org.fockfit.study;
