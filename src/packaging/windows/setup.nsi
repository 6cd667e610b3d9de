; The setup for one user, which needs no administrator. WindowsPackage defines VERSION, IMAGE, ICON, REMOVALS and SETUP.

; A 64-bit setup also runs where Wine has no 32-bit half, but NSIS for Windows may come without its stubs.
!if /FileExists "${NSISDIR}/Stubs/zlib-amd64-unicode"
    Target amd64-unicode
!else
    Unicode true
!endif

!include LogicLib.nsh
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Jiffy"

Name "Jiffy"
OutFile "${SETUP}"
RequestExecutionLevel user
ManifestDPIAware true
BrandingText "Jiffy ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Jiffy"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" "InstallLocation"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Jiffy.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"

VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "Jiffy"
VIAddVersionKey "FileDescription" "Jiffy setup"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" ""

; A copy that is running has its jvm.dll loaded, which can then not be opened for writing.
!macro RefuseWhileRunning FOLDER
    ${DoWhile} ${FileExists} "${FOLDER}\runtime\bin\server\jvm.dll"
        ClearErrors
        FileOpen $0 "${FOLDER}\runtime\bin\server\jvm.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Jiffy is running. Close its windows, and then try again." /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Abort "Jiffy is running, so nothing was changed."
        ${EndIf}
    ${Loop}
!macroend

; The earlier copy's own uninstaller knows which files are its. With _?= it runs in place, so it can be waited for.
!macro RemoveEarlierCopy FOLDER
    ${If} ${FileExists} "${FOLDER}\uninstall.exe"
    ${AndIf} ${FileExists} "${FOLDER}\jiffy-cli.exe"
        ExecWait '"${FOLDER}\uninstall.exe" /S _?=${FOLDER}'
        Delete "${FOLDER}\uninstall.exe"
        RMDir "${FOLDER}"
    ${EndIf}
!macroend

!macro TellExplorerOfFileTypes
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
    ReadRegStr $1 HKCU "${UNINSTALL_KEY}" "InstallLocation"
    ${If} $1 == ""
        StrCpy $1 $INSTDIR
    ${EndIf}
    !insertmacro RefuseWhileRunning $1
    !insertmacro RefuseWhileRunning $INSTDIR
    !insertmacro RemoveEarlierCopy $1

    SetOutPath "$INSTDIR"
    File /r "${IMAGE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Jiffy.lnk" "$INSTDIR\Jiffy.exe"

    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayName" "Jiffy"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "DisplayIcon" "$INSTDIR\Jiffy.exe,0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoModify" 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" "NoRepair" 1

    ; An archive that has Jiffy's own classes is valid only at one path, so it is made here. Jiffy also runs without.
    DetailPrint "Preparing a quick start"
    System::Call 'kernel32::SetEnvironmentVariable(t "JAVA_TOOL_OPTIONS", t "-Xshare:dump -XX:SharedClassListFile=app\classes.txt")'
    nsExec::Exec '"$INSTDIR\jiffy-cli.exe"'
    Pop $0
    System::Call 'kernel32::SetEnvironmentVariable(t "JAVA_TOOL_OPTIONS", p 0)'

    nsExec::ExecToLog '"$INSTDIR\jiffy-cli.exe" register'
    Pop $0
    ${If} $0 != 0
        MessageBox MB_OK|MB_ICONEXCLAMATION "Jiffy is installed, but could not be registered for FLIC files. Try Open FLIC Files with Jiffy in its File menu." /SD IDOK
        SetErrorLevel 1
    ${EndIf}
    !insertmacro TellExplorerOfFileTypes
SectionEnd

Section "Uninstall"
    !insertmacro RefuseWhileRunning $INSTDIR
    nsExec::ExecToLog '"$INSTDIR\jiffy-cli.exe" unregister'
    Pop $0
    !insertmacro TellExplorerOfFileTypes
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Jiffy.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
