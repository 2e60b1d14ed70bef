# Builds the Windows archive. Run it in a Developer PowerShell of Visual Studio, which has rc.exe.
#
# A Windows program either opens a console or cannot print to one, so the program is linked twice:
# fanetscope.exe opens only the window, and a terminal prefers fanetscope.com, which prints.
$ErrorActionPreference = 'Stop'

[string] $root = Split-Path -Parent $PSScriptRoot
[string] $target = if ($env:CARGO_TARGET_DIR) { $env:CARGO_TARGET_DIR } else { Join-Path $root 'target' }
[string] $dist = if ($env:DIST) { $env:DIST } else { Join-Path $target 'dist' }
[string] $stage = Join-Path $target 'windows\fanetscope'
[string] $icon = Join-Path $target 'windows\fanetscope.res'

function Assert-Success([string] $Step) {
    if ($LASTEXITCODE -ne 0) { throw "$Step failed" }
}

function Build-Program([string] $FileName, [string] $Subsystem) {
    cargo rustc --release --locked --manifest-path "$root\Cargo.toml" --bin fanetscope -- `
        -C "link-arg=$icon" -C "link-arg=/SUBSYSTEM:$Subsystem" -C 'link-arg=/ENTRY:mainCRTStartup'
    Assert-Success "Building $FileName"
    Copy-Item "$target\release\fanetscope.exe" "$stage\$FileName"
}

if (Test-Path $stage) { Remove-Item -Recurse $stage }
New-Item -ItemType Directory -Force $stage, $dist | Out-Null
rc.exe /nologo /i "$PSScriptRoot\windows" /fo $icon "$PSScriptRoot\windows\fanetscope.rc"
Assert-Success 'Compiling the icon'

# With the C runtime inside, users need no Visual C++ redistributable.
$env:RUSTFLAGS = '-C target-feature=+crt-static'
Build-Program 'fanetscope.exe' 'WINDOWS'
Build-Program 'fanetscope.com' 'CONSOLE'
Copy-Item -Recurse "$root\README.md", "$root\LICENSE*", "$root\docs" $stage

[string] $version = (& "$stage\fanetscope.com" --version).Split(' ')[-1]
[string] $archive = Join-Path $dist "fanetscope-$version-windows-$($env:PROCESSOR_ARCHITECTURE.ToLower()).zip"
Compress-Archive -Force $stage $archive
$archive
