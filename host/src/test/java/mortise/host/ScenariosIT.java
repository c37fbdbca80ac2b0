package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

/** The situations that break plugin hosts, each with the tests that show its right outcome. */
class ScenariosIT {
  /** Each scenario has a line with its id and situation. The indented lines name its tests. */
  private static final String TABLE =
      """
      I1  One bundle under several names and wrappings
            addons.DownloadsIT#oneBundleUnderAnyNameOrWrappingIsOneAddon
      I2  A zip of sources from a code host
            addons.DownloadsIT#sourcesAsACodeHostServesThemAreCompiled
      I3  A plain JAR, an empty file, a web page
            addons.BadInputIT#whatIsNoAddonIsRefusedForWhatItIsAndLeavesNothing
      I4  A library bundle
            addons.DependenciesIT#aLibraryFromMavenCentralInstallsAsItIsAndSourceCompilesAgainstIt
      I5  Two versions in the add-on folder
            addons.ReloadIT#ofTwoDroppedVersionsTheHigherRuns
      I6  Two add-ons need two versions of a library
            addons.DependenciesIT#twoAddonsEachGetTheirOwnVersionOfALibrary
      I7  A newer API, Java or component runtime is needed
            addons.DependenciesIT#aNewerApiIsRefusedWithBothVersions
            addons.DependenciesIT#aNewerJavaOrComponentRuntimeIsRefusedWithBothVersions
      I8  What an add-on needs is absent
            addons.DependenciesIT#anAddonWaitsForWhatItNeedsAndStartsWhenThatArrives
      I9  Components need each other
            addons.DependenciesIT#aLoopOfServicesIsSpelledOut
      I10 An entry leads outside; an archive is past a limit
            addons.DownloadsIT#anEntryThatLeadsOutsideOrAnArchivePastTheSizeLimitWritesNothing
            addons.BadInputIT#anArchivePastTheLimitIsRefused
      R1  The new version does not compile, resolve or activate
            addons.LifeCycleIT#aBrokenUpdateLeavesTheOldVersionRunning
            addons.LifeCycleIT#anUpdateThatLacksAPackageOrTakesAnIdLeavesTheOldVersionRunning
            addons.ReloadIT#aCompileErrorNamesFileAndLineAndTheOldVersionKeepsRunning
      R2  Half a JAR is written
            addons.ReloadIT#aLinkedJarIsFollowedThroughACleanBuild
      R3  An editor saves by renaming, and leaves litter
            addons.ReloadIT#aLinkedFolderFollowsNewFilesAndIgnoresAnEditorsLitter
      R4  An add-on is updated while another uses it
            addons.DependenciesIT#anUpdateTakesItsUsersAlongOrIsRefusedBeforeAnythingChanges
      R5  Twenty toggles and reloads of a menu entry
            ui.DrawingIT#additionsKeepTheirPlacesWhateverTheOrderOfInstallsAndReloads
      R6  Two add-ons claim one id
            addons.LifeCycleIT#ofTwoThatClaimOneIdTheSecondLeavesWholeThoughItThrows
      R7  Disabled with a panel, repaints, timers and a job
            addons.LifeCycleWindowIT#noCodeOfADisabledAddonIsCalledAgain
      R8  A modal operator is running
            operators.ModalIT#reloadingAnotherAddonLeavesARunAlone
      R9  Removed after use in the window
            addons.LifeCycleWindowIT#anAddonThatWasUsedInEveryWayLeavesNoClassAndNoOpenFile
            addons.DiagnosisIT#thirtyReloadsLeaveOneCopyOfTheClasses
      R10 A thread or a ThreadLocal is left behind
            addons.DiagnosisIT#aThreadLeftRunningIsReportedUnaskedUntilItEnds
            addons.DiagnosisIT#anObjectLeftInAThreadLocalIsReported
      R11 A property changes its type, range or items
            data.PropertiesIT#aValueThatNoLongerFitsReadsAsTheDefaultAndIsKept
      F1  A draw function, poll, handler or timer throws
            addons.DiagnosisIT#whatThrowsSpoilsOnlyItselfAndIsReportedOnce
            ui.DrawingIT#aFaultSpoilsOnlyItsOwnPartAndIsReportedOnce
            ui.PopupsWindowIT#aFaultShowsInItsPlaceAndTheRestOfTheMenuWorks
      F2  Activation blocks, or waits for Swing's thread
            addons.DiagnosisIT#anActivationThatBlocksIsNamedAndTheRestRun
            addons.LifeCycleWindowIT#anActivationThatWaitsForSwingsThreadKeepsTheWindowAlive
      F3  An add-on halts the process at start
            profile.CrashesIT#anAddonThatEndsTheProcessAtStartIsSkippedUntilItIsEnabledAgain
      F4  The cache is damaged; the install folder is read-only
            addons.LifeCycleIT#theFrameworksCacheIsDisposable
            profile.CrashesIT#theInstallFolderIsOnlyRead
      F5  A kill, or a full disk
            profile.KillIT#everyRestartFindsTheOldOrTheNewStateWhole
            profile.CrashesIT#withNoRoomToWriteTheOldStateStaysWhole
      F6  Several hosts share a profile
            profile.ProfilesIT#hostsThatWorkAtOnceLoseNoInstallOrSetting
            profile.PreferencesIT#twoHostsLoseNoneOfEachOthersChanges
      F7  A preferences file is broken by hand
            profile.PreferencesIT#aBrokenFileIsSetAsideWithItsLineNamed
      S1  A preference through disable, restart, update and removal
            profile.ProfilesIT#aListPreferenceOutlivesDisableRestartUpdateAndRemovalUnlessPurged
      S2  Key edits through reload, restart and update
            customize.KeymapIT#editsHoldThroughReloadRestartAndAnUpdateOfTheDefaults
      S3  Two add-ons bind one key
            customize.KeymapIT#aConflictIsShownWithItsWinner
      S4  A document is opened and saved without one of its add-ons
            profile.ProfilesIT#aDocumentSaysWhoseDataItHoldsAndInstallsNothing
            data.DocumentsIT#anAbsentAddonsDataPassesThroughUntouched
      S5  Items that a reference or a list points at are moved, renamed and removed
            data.PropertyKindsIT#aReferenceFollowsItsItemThroughMovesRenamesAndRemovals
            ui.ListsIT#theActiveRowFollowsItsItemAndEachButtonIsOneStep
      S6  An add-on keeps a handle to an object whose creation is undone
            operators.OperatorsIT#aHandleToAnUndoneObjectFailsClearly
      S7  One operator from a menu, a key and a button
            customize.ShelfWindowIT#aMenuAKeyAndAButtonGiveOneStepEachThatCanBeAdjusted
            ui.WindowIT#aCallFromAButtonKeyOrMenuAdjustsToTheSameResultInOneStep
      S8  Remembered values are replayed on a fresh profile
            customize.InfoLogIT#rememberedValuesAddonsAndPreferencesComeAlong
            customize.ReplayIT#randomWorkReplaysToAnEqualDocument
      S9  A shelf button's add-on is disabled
            customize.ShelfIT#aButtonOfADisabledAddonIsGreyedAndNamesIt
      S10 Names with markup, quotes and line breaks
            customize.InfoLogIT#anyNameComesThroughUnchanged
            customize.ShelfIT#anyLabelStaysText
            ui.FieldsWindowIT#markupIsTextInEveryLabelTooltipMenuAndDialog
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
