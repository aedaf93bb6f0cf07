package org.sustain.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.planning.Planner;
import org.sustain.project.Place;
import org.sustain.project.Project;

/** One open project: its document, the page in view, and the planner that remembers its answers. */
public final class Workspace {
  private final Services services;
  private final Document document;
  private final Planner planner = new Planner();
  private final ObjectProperty<Page> page;
  private final List<Consumer<Place>> onReveal = new ArrayList<>();
  private final List<Consumer<Section>> onTurn = new ArrayList<>();
  private final BooleanProperty active = new SimpleBooleanProperty(true);
  private final Optional<String> lessonView;
  private final ObjectProperty<Optional<String>> triggersOf =
      new SimpleObjectProperty<>(Optional.empty());

  public Workspace(Services services, Project project) {
    this(services, project, firstPage(project), Optional.empty());
  }

  private Workspace(Services services, Project project, Page first, Optional<String> lessonView) {
    this.lessonView = lessonView;
    this.services = services;
    this.document = new Document(project);
    this.page = new SimpleObjectProperty<>(first);
  }

  /** A workspace for one step of a lesson, whose page opens on this view and has no side panel. */
  public static Workspace forLesson(Services services, Project project, Page page, String view) {
    return new Workspace(services, project, page, Optional.of(view));
  }

  /** The view that a lesson asks for; empty for a user's own project. */
  public Optional<String> lessonView() {
    return lessonView;
  }

  /** The id of the component on the Triggers page; empty until one is chosen or shown. */
  public ObjectProperty<Optional<String>> triggersOf() {
    return triggersOf;
  }

  public Services services() {
    return services;
  }

  public Document document() {
    return document;
  }

  /** For use only inside work given to the background. */
  public Planner planner() {
    return planner;
  }

  public ObjectProperty<Page> page() {
    return page;
  }

  /** Turns to the page that edits this place, and shows it there. */
  public void reveal(Place place) {
    page.set(Page.editing(place));
    List.copyOf(onReveal).forEach(listener -> listener.accept(place));
  }

  /** Turns to the section's page, and opens its tab. */
  public void turnTo(Section section) {
    page.set(section.page());
    List.copyOf(onTurn).forEach(listener -> listener.accept(section));
  }

  /** Has this run whenever the user asks for the section. */
  public void onTurnTo(Section section, Runnable open) {
    onTurn.add(
        asked -> {
          if (asked == section) {
            open.run();
          }
        });
  }

  /**
   * Stops this project's work, so that none of it can displace the next project's or a lesson's.
   */
  public void close() {
    active.set(false);
    services.background().cancel();
    services.searches().cancel();
  }

  /** Takes up the work that {@link #close} stopped. */
  public void reopen() {
    active.set(true);
  }

  ObservableValue<Boolean> active() {
    return active;
  }

  /** Whether the user can see this page now. */
  boolean isShowing(Page wanted) {
    return active.get() && page.get() == wanted;
  }

  public void onReveal(Consumer<Place> listener) {
    onReveal.add(listener);
  }

  /** The page that this project has the most to say on. */
  private static Page firstPage(Project project) {
    if (project.components().isEmpty()) {
      return project.records().isEmpty() ? Page.COMPONENTS : Page.RECORDS;
    }
    if (project.operations().isPresent() && project.calendar().isSet()) {
      return Page.TODAY;
    }
    boolean offers =
        project.components().stream().anyMatch(component -> !component.offers().isEmpty());
    boolean shutdowns = project.scheduling().setupPenalty().isPresent();
    if (offers) {
      return shutdowns ? Page.PLAN : Page.ACQUISITION;
    }
    return shutdowns ? Page.SCHEDULE : Page.TRIGGERS;
  }
}
