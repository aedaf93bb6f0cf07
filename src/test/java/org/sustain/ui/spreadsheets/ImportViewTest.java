package org.sustain.ui.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.sustain.ui.session.Workspace;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class ImportViewTest extends ApplicationTest {
  private final Workspace workspace =
      SpreadsheetDialogs.CANCELLING.workspace(Runnable::run, Platform::runLater);

  @Override
  public void start(Stage stage) {
    Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    stage.setScene(new Scene(new StackPane(), 400, 300));
    stage.show();
  }

  @Test
  void importsOnceTheUserHasMatchedAColumn() {
    interact(() -> new Spreadsheets(workspace).importText("id\tshape\tLifespan\npump\t2\t900\n"));
    WaitForAsyncUtils.waitForFxEvents();
    assertThat(lookup("#import-apply").queryButton().isDisabled()).isTrue();
    assertThat(lookup("#import-headline").queryLabeled().getText()).startsWith("1 problem");

    clickOn("#import-field-2").clickOn("Mean life");
    assertThat(lookup("#import-headline").queryLabeled().getText()).startsWith("Ready");
    clickOn("#import-apply");

    assertThat(workspace.document().project().components().get(0).life().weibull().mean())
        .isCloseTo(900, within(1e-6));
    assertThat(lookup("#import-apply").tryQuery()).isEmpty();
  }
}
