name: build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    env:
      # The real sample files are not in this repository, so the tests that need them, or a display, must be allowed to skip.
      CI: "false"
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The Windows build has been tried only with 17.
          java-version: ${{ matrix.os == 'windows-latest' && '17' || '25' }}
          cache: maven
      - run: mvn -B -ntp verify -Djava.awt.headless=true
      - run: choco install nsis --no-progress -y
        if: ${{ !cancelled() && runner.os == 'Windows' }}
      - run: mvn -B -ntp verify -Pinstaller -Dinstaller.jdk="$JAVA_HOME"
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: jiffy-${{ matrix.os }}
          if-no-files-found: error
          path: |
            target/*.deb
            target/*-setup.exe
            target/*-windows.zip
            target/*.dmg
