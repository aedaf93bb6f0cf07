package org.sustain.ui.session;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import org.sustain.progress.Progress;
import org.sustain.project.Project;

/**
 * A second answer on a page. It is worked out only while the solver has nothing else to do, so that
 * it never holds up the page's {@link Live} answer.
 */
public final class Aside<T> {
  private final Workspace workspace;
  private final Page page;
  private final Function<Project, Function<Progress, T>> request;
  private final Background main;
  private final Background own;
  private final ReadOnlyObjectWrapper<Outcome<T>> outcome =
      new ReadOnlyObjectWrapper<>(new Outcome.Solving<>());
  private final ChangeListener<Object> update = (property, before, now) -> update();

  /** Starts following, with a request like that of {@link Live}. */
  public Aside(Workspace workspace, Page page, Function<Project, Function<Progress, T>> request) {
    this.workspace = workspace;
    this.page = page;
    this.request = request;
    main = workspace.services().background();
    own = main.beside();
    workspace.document().projectProperty().addListener((property, before, now) -> restart());
    workspace.page().addListener(update);
    workspace.active().addListener(update);
    // The solver outlives the project, and must not keep it from being collected.
    main.busy().addListener(new WeakChangeListener<>(update));
    update();
  }

  /**
   * The state of the answer. It is never cancelled, since work that has to give way starts again.
   */
  public ReadOnlyObjectProperty<Outcome<T>> outcome() {
    return outcome.getReadOnlyProperty();
  }

  /** How far the work has come, from 0 to 1. */
  public ReadOnlyDoubleProperty fraction() {
    return own.fraction();
  }

  /** Drops the answer, and makes the request again. */
  public void restart() {
    own.cancel();
    outcome.set(new Outcome.Solving<>());
    update();
  }

  private void update() {
    if (!workspace.isShowing(page) || main.busy().get()) {
      own.cancel();
    } else if (outcome.get() instanceof Outcome.Solving && !own.busy().get()) {
      own.submit(
          request.apply(workspace.document().project()),
          next -> {
            if (!(next instanceof Outcome.Cancelled)) {
              outcome.set(next);
            }
          });
    }
  }
}
