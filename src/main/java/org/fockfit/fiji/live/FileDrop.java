package org.fockfit.fiji.live;

import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.TransferHandler;

/** Takes a file that is dropped on a part of the window. Text is pasted as usual. */
final class FileDrop extends TransferHandler {
  private static final long serialVersionUID = 1L;

  private final transient Consumer<File> action;

  /** Null where the part had none. */
  private final TransferHandler usual;

  private FileDrop(Consumer<File> action, TransferHandler usual) {
    this.action = action;
    this.usual = usual;
  }

  static void allow(JComponent part, Consumer<File> action) {
    if (!(part.getTransferHandler() instanceof FileDrop)) {
      part.setTransferHandler(new FileDrop(action, part.getTransferHandler()));
    }
  }

  @Override
  public boolean canImport(TransferSupport transfer) {
    return transfer.isDataFlavorSupported(DataFlavor.javaFileListFlavor)
        || (usual != null && usual.canImport(transfer));
  }

  @Override
  public boolean importData(TransferSupport transfer) {
    if (!transfer.isDataFlavorSupported(DataFlavor.javaFileListFlavor)) {
      return usual != null && usual.importData(transfer);
    }
    try {
      List<?> files =
          (List<?>) transfer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
      files.stream().findFirst().ifPresent(file -> action.accept((File) file));
      return !files.isEmpty();
    } catch (UnsupportedFlavorException | IOException gone) {
      return false;
    }
  }

  @Override
  public void exportToClipboard(JComponent part, Clipboard clipboard, int how) {
    if (usual != null) {
      usual.exportToClipboard(part, clipboard, how);
    }
  }
}
