package org.fockfit.fiji.view;

import java.awt.Dimension;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** A panel that is as wide as the pane that scrolls it, and at least as high if it stretches. */
public final class ScrollingPanel extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int STEP = 16;

  private final boolean stretching;

  public ScrollingPanel(LayoutManager layout, boolean stretching) {
    super(layout);
    this.stretching = stretching;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return stretching && getParent().getHeight() >= getPreferredSize().height;
  }
}
