/** Internal. A command's live window: its options beside what they read and what they give. */
package org.fockfit.fiji.live;
