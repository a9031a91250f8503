package org.fockfit.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fockfit.value.Status;

/** Whether a fit may be believed, and why. Immutable. */
final class Verdict {
  final Status status;
  final List<String> notes;

  /** False if the best point is arbitrary, so that only intervals are reported. */
  final boolean valued;

  final boolean subvacuum;

  Verdict(Status status, List<String> notes, boolean valued, boolean subvacuum) {
    this.status = status;
    this.notes = notes;
    this.valued = valued;
    this.subvacuum = subvacuum;
  }

  /** With further sentences at the end. */
  Verdict noting(List<String> further) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(further);
    return new Verdict(status, all, valued, subvacuum);
  }

  /** With a reason in front why it is not ok, and that status if it was. */
  Verdict overruled(Status worse, String reason) {
    return new Verdict(
            status == Status.OK ? worse : status, Collections.singletonList(reason), valued, false)
        .noting(notes);
  }
}
