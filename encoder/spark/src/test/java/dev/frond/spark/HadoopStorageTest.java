package dev.frond.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class HadoopStorageTest extends FileTreeContract {
  @Override
  String scheme() {
    return "store:";
  }

  @Test
  void aTaskThatDiesMidwayLeavesNoDraftAndIsCountedOnce() throws IOException {
    for (int i = 10; i < 50; i++) {
      put("in/" + i + ".png", picture(i, "png"));
    }
    Store.FATAL_ONCE.addAll(List.of("20.frond", "45.frond"));
    assertThat(succeeds()).isEqualTo("40 written");
    assertThat(Store.FATAL_ONCE).isEmpty();
    assertThat(manifest()).hasSize(40);
    assertThat(at("out").toFile().list()).hasSize(41);
    assertThat(at("out/.frond/work")).doesNotExist();
    assertThat(at("out/20.frond")).hasBinaryContent(encoded(20));
  }

  @Test
  void aReadErrorThatPassesFailsNoPicture() throws IOException {
    put("in/a.png", picture(30, "png"));
    Store.UNREADABLE_ONCE.add("a.png");
    assertThat(succeeds()).isEqualTo("1 written");
    assertThat(Store.UNREADABLE_ONCE).isEmpty();
  }

  @Test
  void withoutHadoopsCacheEveryClientIsClosed() throws IOException {
    for (int i = 10; i < 30; i++) {
      put("in/" + i + ".png", picture(i, "png"));
    }
    Store.OPENED.set(0);
    Store.CLOSED.set(0);
    sharedContext().hadoopConfiguration().setBoolean("fs.store.impl.disable.cache", true);
    try {
      assertThat(succeeds()).isEqualTo("20 written");
    } finally {
      sharedContext().hadoopConfiguration().unset("fs.store.impl.disable.cache");
    }
    assertThat(Store.CLOSED.get()).isPositive().isEqualTo(Store.OPENED.get());
  }
}
