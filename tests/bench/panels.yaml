# SPDX-License-Identifier: GPL-2.0
# The benchmark's panels, in the format of tests/selftests/panels/README.md.

.quiet:
  properties: {"epson,refresh-interval-ms": 0}
  glass: {log-entries: 1048576}

ours:
  tags: [bench, work]
  compatible: sitronix,st7565
  bus: spi
  wiring: {reset: [low]}
  properties: {"epson,refresh-interval-ms": 0}
  glass: {chip: st7565, segments: [0, 127], commons: [0, 63]}
# The peers' chips have the same address commands, so the emulator can count their cycles.
ssd130x:
  like: ours
  tags: [bench, work, peer]
  compatible: sinowealth,sh1106
  properties: {"solomon,width": 128, "solomon,height": 64, "solomon,page-offset": 0}
fbtft:
  like: ours
  tags: [bench, work, peer]
  compatible: UltraChip,uc1701
  properties: {buswidth: 8}
  glass: {segments: [0, 101]}
fbtft-parallel:
  like: fbtft
  tags: [bench, frame, peer]
  bus: parallel
  wiring: {wr: [high]}
  properties:
    data-gpios: null
    db-gpios: [<&emulator 0 0>, <&emulator 1 0>, <&emulator 2 0>, <&emulator 3 0>,
               <&emulator 4 0>, <&emulator 5 0>, <&emulator 6 0>, <&emulator 7 0>]

bench-61x32:
  like: sed1520
  tags: [bench, memory]
  bus: parallel
  wiring: {enable: [high]}
bench-122x32:
  like: .quiet
  tags: [bench, frame, small, memory]
  module: "12232"
  glass: {segments: [0, 60, 0, 60], commons: [0, 31]}
bench-122x32-5v: {like: bench-122x32, tags: [bench, frame], parts: {vdd: {}}, glass: {millivolts: 5000}}
bench-160x240:
  like: .quiet
  tags: [bench, frame, memory]
  compatible: epson,sed1590
  bus: parallel
  wiring: {wr: [low], reset: [low]}
  glass: {segments: [0, 159], commons: [0, 239]}
bench-320x240:
  like: bench-160x240
  tags: [bench, frame, memory]
  properties: {"epson,width": 320}
  glass: {segments: [0, 319]}
bench-480x240:
  like: bench-160x240
  tags: [bench, memory]
  properties: {"epson,width": 480}
  glass: {segments: [0, 479]}
bench-640x240:
  like: bench-160x240
  tags: [bench, frame, small, memory]
  properties: {"epson,width": 640}
  glass: {segments: [0, 639]}
bench-640x240-5v: {like: bench-640x240, tags: [bench, frame], parts: {vdd: {}}, glass: {millivolts: 5000}}
