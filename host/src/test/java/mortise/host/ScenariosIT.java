package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The situations that break plugin hosts, each with the tests that show its right outcome. */
class ScenariosIT {
  /** An id and its situation, and under them the tests. */
  private static final String TABLE =
      """
      I1  One bundle under several names and wrappings
            DownloadsIT#oneBundleUnderAnyNameOrWrappingIsOneAddon
      I2  A zip of sources from a code host
            DownloadsIT#sourcesAsACodeHostServesThemAreCompiled
      I3  A plain JAR, an empty file, a web page
            BadInputIT#whatIsNoAddonIsRefusedForWhatItIsAndLeavesNothing
      I4  A library bundle
            DependenciesIT#aLibraryFromMavenCentralInstallsAsItIsAndSourceCompilesAgainstIt
      I5  Two versions in the add-on folder
            ReloadIT#ofTwoDroppedVersionsTheHigherRuns
      I6  Two add-ons need two versions of a library
            DependenciesIT#twoAddonsEachGetTheirOwnVersionOfALibrary
      I7  A newer API, Java or component runtime is needed
            DependenciesIT#aNewerApiIsRefusedWithBothVersions
            DependenciesIT#aNewerJavaOrComponentRuntimeIsRefusedWithBothVersions
      I8  What an add-on needs is absent
            DependenciesIT#anAddonWaitsForWhatItNeedsAndStartsWhenThatArrives
      I9  Components need each other
            DependenciesIT#aLoopOfServicesIsSpelledOut
      I10 An entry leads outside; an archive is past a limit
            DownloadsIT#anEntryThatLeadsOutsideOrAnArchivePastTheSizeLimitWritesNothing
            BadInputIT#anArchivePastTheLimitIsRefused
      R1  The new version does not compile, resolve or activate
            LifeCycleIT#aBrokenUpdateLeavesTheOldVersionRunning
            LifeCycleIT#anUpdateThatLacksAPackageOrTakesAnIdLeavesTheOldVersionRunning
            ReloadIT#aCompileErrorNamesFileAndLineAndTheOldVersionKeepsRunning
      R2  Half a JAR is written
            ReloadIT#aLinkedJarIsFollowedThroughACleanBuild
      R3  An editor saves by renaming, and leaves litter
            ReloadIT#aLinkedFolderFollowsNewFilesAndIgnoresAnEditorsLitter
      R4  An add-on is updated while another uses it
            DependenciesIT#anUpdateTakesItsUsersAlongOrIsRefusedBeforeAnythingChanges
      R5  Twenty toggles and reloads of a menu entry
            DrawingIT#additionsKeepTheirPlacesWhateverTheOrderOfInstallsAndReloads
      R6  Two add-ons claim one id
            LifeCycleIT#ofTwoThatClaimOneIdTheSecondLeavesWholeThoughItThrows
      R7  Disabled with a panel, repaints, timers and a job
            LifeWindowIT#noCodeOfADisabledAddonIsCalledAgain
      R8  A modal operator is running
            ModalIT#reloadingAnotherAddonLeavesARunAlone
      R9  Removed after use in the window
            LifeWindowIT#anAddonThatWasUsedInEveryWayLeavesNoClassAndNoOpenFile
            DiagnosisIT#thirtyReloadsLeaveOneCopyOfTheClasses
      R10 A thread or a ThreadLocal is left behind
            DiagnosisIT#aThreadLeftRunningIsReportedUnaskedUntilItEnds
            DiagnosisIT#anObjectLeftInAThreadLocalIsReported
      R11 A property changes its type, range or items
            PropertiesIT#aValueThatNoLongerFitsReadsAsTheDefaultAndIsKept
      F1  A draw function, poll, handler or timer throws
            DiagnosisIT#whatThrowsSpoilsOnlyItselfAndIsReportedOnce
            DrawingIT#aFaultSpoilsOnlyItsOwnPartAndIsReportedOnce
      F2  Activation blocks, or waits for Swing's thread
            DiagnosisIT#anActivationThatBlocksIsNamedAndTheRestRun
            LifeWindowIT#anActivationThatWaitsForSwingsThreadKeepsTheWindowAlive
      F3  An add-on halts the process at start
            CrashesIT#anAddonThatEndsTheProcessAtStartIsSkippedUntilItIsEnabledAgain
      F4  The cache is damaged; the install folder is read-only
            LifeCycleIT#theFrameworksCacheIsDisposable
            CrashesIT#theInstallFolderIsOnlyRead
      F5  A kill, or a full disk
            KillIT#everyRestartFindsTheOldOrTheNewStateWhole
            CrashesIT#withNoRoomToWriteTheOldStateStaysWhole
      F6  Several hosts share a profile
            ProfilesIT#hostsThatWorkAtOnceLoseNoInstallOrSetting
            PreferencesIT#twoHostsLoseNoneOfEachOthersChanges
      F7  A preferences file is broken by hand
            PreferencesIT#aBrokenFileIsSetAsideWithItsLineNamed
      S1  A preference through disable, restart, update and removal
            ProfilesIT#aListPreferenceOutlivesDisableRestartUpdateAndRemovalUnlessPurged
      S2  Key edits through reload, restart and update
            KeymapIT#editsHoldThroughReloadRestartAndAnUpdateOfTheDefaults
      S3  Two add-ons bind one key
            KeymapIT#aConflictIsShownWithItsWinner
      S4  A document is opened and saved without one of its add-ons
            ProfilesIT#aDocumentSaysWhoseDataItHoldsAndInstallsNothing
      S7  One operator from a menu, a key and a button
            ShelfWindowIT#aMenuAKeyAndAButtonGiveOneStepEachThatCanBeAdjusted
      S8  Remembered values are replayed on a fresh profile
            LogIT#rememberedValuesAddonsAndPreferencesComeAlong
            ReplayIT#randomWorkReplaysToAnEqualDocument
      S9  A shelf button's add-on is disabled
            ShelfIT#aButtonOfADisabledAddonIsGreyedAndNamesIt
      S10 Names with markup, quotes and line breaks
            LogIT#anyNameComesThroughUnchanged
            ShelfIT#anyLabelStaysText
      """;

  @Test
  void everyTestInTheTableExists() throws ClassNotFoundException {
    for (String row : TABLE.lines().filter(line -> line.startsWith(" ")).toList()) {
      String[] name = row.strip().split("#", -1);
      assertThat(Class.forName("mortise.host." + name[0]).getDeclaredMethods())
          .as(row)
          .anyMatch(
              method ->
                  method.getName().equals(name[1])
                      && (method.isAnnotationPresent(Test.class)
                          || method.isAnnotationPresent(ParameterizedTest.class)));
    }
  }
}
