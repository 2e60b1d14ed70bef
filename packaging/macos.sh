#!/usr/bin/env bash
# Builds fanetscope.app in a disk image. Runs on macOS, with the Xcode command line tools.
# shellcheck source=packaging/common.sh
source "$(dirname "$0")/common.sh"

volume=$stage/volume
contents=$volume/fanetscope.app/Contents
mkdir -p "$contents/MacOS" "$contents/Resources" "$stage/icon.iconset"
cp "$binary" "$contents/MacOS/fanetscope"
sed "s/@VERSION@/$version/" "$root/packaging/macos/Info.plist" >"$contents/Info.plist"
for size in 16 32 128 256 512; do
    sips -z "$size" "$size" "$root/assets/icon.png" --out "$stage/icon.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil --convert icns --output "$contents/Resources/fanetscope.icns" "$stage/icon.iconset"
# Without an identity the signature is ad hoc: enough to run, but the first start needs the user's consent.
codesign --force --sign "${CODESIGN_IDENTITY:--}" "$volume/fanetscope.app"

copy_manual "$volume/Manual"
ln -s /Applications "$volume/Applications"
image=$dist/fanetscope-$version-macos-$(uname -m).dmg
hdiutil create -quiet -ov -volname fanetscope -srcfolder "$volume" "$image"
echo "$image"
