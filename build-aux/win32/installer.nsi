; The installer. It needs no administrator, so all that it writes is the user's own.
; build-aux/windows defines VERSION, STAGE, BUILD and OUTPUT.

Target amd64-unicode
RequestExecutionLevel user
SetCompressor /SOLID lzma
ManifestDPIAware true

!include MUI2.nsh
!include LogicLib.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Twinband"
!define CLASSES "Software\Classes"
!define FILE_TYPE "Twinband.Channels"
!define PROGRAM "$INSTDIR\bin\twinband.exe"

Name "Twinband"
OutFile "${OUTPUT}"
BrandingText "Twinband ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Twinband"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "${BUILD}/data/win32/twinband.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(BackupsStay)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The language is that of Windows, or else the first.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

LangString Welcome ${LANG_ENGLISH} "Twinband programs and controls the Kenwood TM-D700, the TM-V7 and their kin.$\n$\nIt is installed for you alone, and needs no administrator. It will open .twinband, .v7 and .tmv files.$\n$\nIt is free software, under the GNU General Public License, and comes with no warranty."
LangString Welcome ${LANG_FRENCH} "Twinband programme et pilote les Kenwood TM-D700, TM-V7 et leurs cousins.$\n$\nIl s’installe pour vous seul, sans droits d’administrateur. Il ouvrira les fichiers .twinband, .v7 et .tmv.$\n$\nC’est un logiciel libre, sous licence publique générale GNU, fourni sans garantie."
LangString BackupsStay ${LANG_ENGLISH} "Twinband will be removed. Your files, your preferences and the backups of your radios will stay."
LangString BackupsStay ${LANG_FRENCH} "Twinband va être désinstallé. Vos fichiers, vos préférences et les sauvegardes de vos postes seront conservés."
LangString StillRunning ${LANG_ENGLISH} "Twinband is running. Close it, and try again."
LangString StillRunning ${LANG_FRENCH} "Twinband est en cours d’exécution. Fermez-le, puis réessayez."
LangString FileType ${LANG_ENGLISH} "Radio channels"
LangString FileType ${LANG_FRENCH} "Canaux d’un poste radio"
LangString Manual ${LANG_ENGLISH} "Twinband Manual"
LangString Manual ${LANG_FRENCH} "Manuel de Twinband"
LangString FirstPage ${LANG_ENGLISH} "first-steps.html"
LangString FirstPage ${LANG_FRENCH} "fr\first-steps.html"

; A program that is running cannot be opened for writing. It may be writing to a radio, so it is not ended.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "$INSTDIR\bin\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\bin\${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
      Abort
    ${EndIf}
  ${Loop}
!macroend

; The program that opened such files before, such as MCP-V7, gets them back on removal.
!macro Associate extension
  ReadRegStr $0 HKCU "${CLASSES}\${extension}" ""
  ${If} $0 != "${FILE_TYPE}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "Before${extension}" $0
  ${EndIf}
  WriteRegStr HKCU "${CLASSES}\${extension}" "" "${FILE_TYPE}"
  WriteRegStr HKCU "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}" ""
!macroend

!macro Dissociate extension
  ReadRegStr $0 HKCU "${CLASSES}\${extension}" ""
  ReadRegStr $1 HKCU "${UNINSTALL_KEY}" "Before${extension}"
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegValue HKCU "${CLASSES}\${extension}" ""
    ${IfThen} $1 != "" ${|} WriteRegStr HKCU "${CLASSES}\${extension}" "" $1 ${|}
  ${EndIf}
  DeleteRegValue HKCU "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${extension}\OpenWithProgids"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${extension}"
!macroend

; Its name is in the language of the last installation.
!macro RemoveManualShortcut
  ReadRegStr $0 HKCU "${UNINSTALL_KEY}" "ManualShortcut"
  ${IfThen} $0 != "" ${|} Delete $0 ${|}
!macroend

!macro ForEachExtension action
  !insertmacro ${action} ".twinband"
  !insertmacro ${action} ".v7"
  !insertmacro ${action} ".tmv"
  ; SHCNE_ASSOCCHANGED, so that Explorer shows the new icons.
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro WaitUntilClosed twinband.exe
  !insertmacro WaitUntilClosed twinband-cli.exe
  SetOutPath "$INSTDIR"
  File /r "${STAGE}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; A shortcut starts in the last folder that was set, and the file chooser starts there too.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Twinband.lnk" "${PROGRAM}"
  !insertmacro RemoveManualShortcut
  CreateShortcut "$SMPROGRAMS\$(Manual).lnk" "$INSTDIR\manual\$(FirstPage)"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "ManualShortcut" "$SMPROGRAMS\$(Manual).lnk"

  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "$(FileType)"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "${PROGRAM},0"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"${PROGRAM}" "%1"'
  !insertmacro ForEachExtension Associate

  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Twinband"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "${PROGRAM},0"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "Publisher" "Twinband contributors"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed twinband.exe
  !insertmacro WaitUntilClosed twinband-cli.exe
  !insertmacro ForEachExtension Dissociate
  DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"

  Delete "$SMPROGRAMS\Twinband.lnk"
  !insertmacro RemoveManualShortcut
  DeleteRegKey HKCU "${UNINSTALL_KEY}"

  !include "${BUILD}/removals.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
SectionEnd
