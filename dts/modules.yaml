# SPDX-License-Identifier: GPL-2.0
# The known modules. The overlays' presets, the tests' panels and the manual's
# table all come from here.
#
# properties: device-tree properties; a list is cells, true is a flag.
# wiring: the control lines besides A0 and data, by their property's name less
#   "-gpios". Each lists the asserted level of its lines, left chip first.
# pins, speed: where a board fixes them, its Raspberry Pi GPIOs and SPI clock.
# note: for the manual.

"12232":
  title: Common 122x32
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 122
    epson,height: 32
    epson,chip-widths: [61, 61]
    epson,segment-reverse: [0, 0]
    epson,column-offsets: [0, 0]
  wiring: {enable: [high, high], reset: [low]}

12232-reversed:
  title: Common 122x32, wired in reverse
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 122
    epson,height: 32
    epson,chip-widths: [61, 61]
    epson,segment-reverse: [1, 1]
    epson,column-offsets: [19, 19]
  wiring: {enable: [high, high], reset: [low]}

nhd-12232kz:
  title: Newhaven NHD-12232KZ
  note: The left chip is on /CS2
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 122
    epson,height: 32
    epson,chip-widths: [61, 61]
    epson,segment-reverse: [0, 0]
    epson,column-offsets: [0, 0]
  wiring: {enable: [high], select: [low, low], reset: [low]}

mt-12232d:
  title: MELT MT-12232D
  note: One CS, whose level picks the chip
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 122
    epson,height: 32
    epson,chip-widths: [61, 61]
    epson,segment-reverse: [1, 0]
    epson,column-offsets: [19, 0]
  wiring: {enable: [low], select: [high], reset: [low]}

vk5121:
  title: Vikay VK5121
  note: It has no RES pin
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 120
    epson,height: 32
    epson,chip-widths: [60, 60]
    epson,segment-reverse: [0, 0]
    epson,column-offsets: [0, 0]
  wiring: {wr: [low], select: [low, low]}

dip180:
  title: EA DIP180-5
  bus: parallel
  compatible: epson,sed1520
  properties:
    epson,width: 180
    epson,height: 32
    epson,chip-widths: [60, 60, 60]
    epson,segment-reverse: [0, 0, 0]
    epson,column-offsets: [0, 0, 0]
  wiring: {enable: [high, high, high], reset: [low]}

"16032":
  title: SBN0080-type 160x32
  bus: parallel
  compatible: epson,sed1521
  properties:
    epson,width: 160
    epson,height: 32
    epson,chip-widths: [80, 80]
    epson,segment-reverse: [0, 0]
    epson,column-offsets: [0, 0]
  wiring: {enable: [high, high], reset: [low]}

lph7508:
  title: LPH7508
  note: /CS1 is the strobe; the last row is its icons
  bus: parallel
  compatible: epson,sed1560
  properties:
    epson,width: 100
    epson,height: 65
    epson,output-case: [2]
    epson,segment-reverse: [0]
    epson,common-reverse: true
    epson,column-offsets: [32]
  wiring: {select: [low], reset: [low]}

nec-21a:
  title: NEC 21A
  note: The last row is its icons
  bus: parallel
  compatible: epson,sed1561
  properties:
    epson,width: 132
    epson,height: 33
    epson,output-case: [4]
    epson,segment-reverse: [0]
    epson,column-offsets: [0]
  wiring: {wr: [low], reset: [low]}

dogm128:
  title: EA DOGM128
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [1]
    epson,column-offsets: [0]
    epson,bias: 9
    epson,resistor-ratio: 7
    epson,contrast: 22
  wiring: {reset: [low]}

dogl128:
  title: EA DOGL128
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [1]
    epson,column-offsets: [0]
    epson,bias: 9
    epson,resistor-ratio: 7
    epson,contrast: 16
  wiring: {reset: [low]}

dogm132:
  title: EA DOGM132
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 132
    epson,height: 32
    epson,segment-reverse: [1]
    epson,column-offsets: [0]
    epson,bias: 9
    epson,resistor-ratio: 3
    epson,contrast: 31
  wiring: {reset: [low]}

dogs102:
  title: EA DOGS102
  note: Really a UC1701
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 102
    epson,height: 64
    epson,segment-reverse: [1]
    epson,column-offsets: [0]
    epson,bias: 9
    epson,resistor-ratio: 7
    epson,contrast: 16
  wiring: {reset: [low]}

nhd-c12832:
  title: Newhaven NHD-C12832
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 32
    epson,segment-reverse: [1]
    epson,column-offsets: [4]
    epson,bias: 9
    epson,resistor-ratio: 3
    epson,contrast: 10
  wiring: {reset: [low]}

nhd-c12864:
  title: Newhaven NHD-C12864
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [1]
    epson,column-offsets: [4]
    epson,bias: 9
    epson,resistor-ratio: 5
    epson,contrast: 42
  wiring: {reset: [low]}

erc12864:
  title: ERC12864-1
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [0]
    epson,common-reverse: true
    epson,column-offsets: [0]
    epson,bias: 7
    epson,resistor-ratio: 7
    epson,contrast: 24
  wiring: {reset: [low]}

adafruit:
  title: Adafruit ST7565
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [0]
    epson,common-reverse: true
    epson,column-offsets: [1]
    epson,bias: 7
    epson,resistor-ratio: 6
    epson,contrast: 24
    epson,start-line: 32
  wiring: {reset: [low]}

mini12864:
  title: Mini12864
  note: Really a UC1701
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [0]
    epson,common-reverse: true
    epson,column-offsets: [0]
    epson,bias: 9
    epson,resistor-ratio: 3
    epson,contrast: 39
  wiring: {reset: [low]}

gfx-hat:
  title: Pimoroni GFX HAT
  note: Really an ST7567; its lamp and keys are not driven
  bus: spi
  compatible: sitronix,st7565
  properties:
    epson,width: 128
    epson,height: 64
    epson,segment-reverse: [0]
    epson,common-reverse: true
    epson,column-offsets: [0]
    epson,bias: 7
    epson,resistor-ratio: 3
    epson,contrast: 58
  wiring: {reset: [low]}
  pins: {dc: 6, reset: 5}
  speed: 1000000

nokia-7110:
  title: Nokia 7110
  note: The contrast varies from 38 to 63
  bus: spi
  compatible: epson,sed1565
  properties:
    epson,width: 96
    epson,height: 65
    epson,segment-reverse: [1]
    epson,column-offsets: [18]
    epson,bias: 7
    epson,resistor-ratio: 2
    epson,contrast: 50
  wiring: {reset: [low]}
