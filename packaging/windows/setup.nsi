; The per-user installer. packaging/build defines VERSION, FROZEN, LIBRARY, ICON and SETUP.

; Debian's NSIS has 64-bit stubs, which Wine needs. The one for Windows has only 32-bit ones.
!if /FileExists "${NSISDIR}/Stubs/zlib_solid-amd64-unicode"
    Target amd64-unicode
!else
    Target x86-unicode
!endif
; LZMA would save a quarter of the size, but takes minutes to pack and slows the install.
SetCompressor /SOLID zlib
RequestExecutionLevel user
ManifestDPIAware true

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define WINDOW "$INSTDIR\scload-window.exe"
!define CLASSES "Software\Classes"
!define PROJECT_TYPE "scload.Project"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\scload"
!define IN_USE_STATUS 5

Name "scload ${VERSION}"
OutFile "${SETUP}"
BrandingText "scload ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\scload"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "scload"
VIAddVersionKey /LANG=0 FileDescription "scload setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "See NOTICES.txt"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)$\r$\n$\r$\nscload ${VERSION}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Farewell)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Korean

LangString Welcome ${LANG_ENGLISH} "This installs scload for you alone. It needs no administrator rights and no internet.$\r$\n$\r$\nAn earlier version is replaced. Your projects and settings are kept."
LangString Welcome ${LANG_KOREAN} "현재 사용자용으로 scload를 설치합니다. 관리자 권한이나 인터넷 연결은 필요하지 않습니다.$\r$\n$\r$\n이전 버전은 교체되며 프로젝트와 설정은 유지됩니다."
LangString Farewell ${LANG_ENGLISH} "scload will be removed from this folder. Your projects and settings are kept."
LangString Farewell ${LANG_KOREAN} "이 폴더에서 scload를 제거합니다. 프로젝트와 설정은 유지됩니다."
LangString InUse ${LANG_ENGLISH} "scload is running, or its folder is read-only. Save your work, close scload and try again."
LangString InUse ${LANG_KOREAN} "scload가 실행 중이거나 폴더가 읽기 전용입니다. 작업을 저장하고 scload를 닫은 뒤 다시 시도하십시오."

; Windows will not open a running program for writing.
!macro RequireClosed file
    ${DoWhile} ${FileExists} "${file}"
        ClearErrors
        FileOpen $0 "${file}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDCANCEL`
            SetErrorLevel ${IN_USE_STATUS}
            Quit
        ${EndIf}
    ${Loop}
!macroend

; Only what an installer put there: the planner may keep files in the same folder.
!macro RemoveProgram
    !insertmacro RequireClosed "${WINDOW}"
    !insertmacro RequireClosed "$INSTDIR\scload.exe"
    RMDir /r "$INSTDIR\${LIBRARY}"
    RMDir /r "$LOCALAPPDATA\scload\Cache"
    Delete "${WINDOW}"
    Delete "$INSTDIR\scload.exe"
    Delete "$INSTDIR\NOTICES.txt"
!macroend

!macro AnnounceFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${FROZEN}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The shortcut, and the program that the last page starts, work in this folder.
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\scload.lnk" "${WINDOW}"

    WriteRegStr HKCU "${CLASSES}\.scload" "" "${PROJECT_TYPE}"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_TYPE}" "" "scload project"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_TYPE}\DefaultIcon" "" "${WINDOW},0"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_TYPE}\shell\open" FriendlyAppName "scload"
    WriteRegStr HKCU "${CLASSES}\${PROJECT_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "scload"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${WINDOW},0"
    WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
    ${GetSize} "$INSTDIR\${LIBRARY}" "/S=0K" $0 $1 $2
    WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\scload.lnk"

    ReadRegStr $0 HKCU "${CLASSES}\.scload" ""
    ${If} $0 == "${PROJECT_TYPE}"
        DeleteRegKey HKCU "${CLASSES}\.scload"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\${PROJECT_TYPE}"
    !insertmacro AnnounceFileTypes
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
