# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/epson,sed1590.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Epson SED1590 LCD controller

maintainers:
  - The sed15xx project <maintainers@sed15xx.example>

description:
  Up to four of these share one parallel bus, one select and one address space,
  so they are described as a single chip. The contrast is the value of the
  output port, which drives an external electronic volume. With
  epson,segment-reverse, epson,column-offsets is the lowest RAM column in use.

properties:
  compatible:
    enum:
      - epson,sed1590

  epson,duty:
    description: Lines scanned. By default the fewest that hold the height.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 240
    multipleOf: 4

  epson,line-inversion:
    description: Selection periods, of four rows, after which the drive is inverted.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16
    default: 11

  epson,clock-divider:
    description: The divider of the display clock.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4, 8]
    default: 2

  epson,drive-pattern:
    description:
      Selection periods after which the drive pattern changes; 0 for each field.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 4, 8, 16]
    default: 8

required:
  - compatible
  - data-gpios

allOf:
  - $ref: epson,sed15xx-common.yaml#

  # The limits that the whole family sets on the common properties.
  - if:
      required: [compatible]
    then:
      properties:
        epson,width:
          maximum: 640
        epson,height:
          maximum: 240
        epson,segment-reverse:
          maxItems: 1
        epson,column-offsets:
          items:
            - maximum: 639
        epson,contrast:
          maximum: 31
        epson,max-contrast:
          maximum: 31

        select-gpios:
          maxItems: 1
        enable-gpios:
          maxItems: 1
        wr-gpios:
          maxItems: 1
        rd-gpios:
          maxItems: 1

        epson,chip-widths: false
        epson,start-line: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "epson,sed1590";
        data-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
        select-gpios = <&gpio 13 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        vlcd-supply = <&lcd_supply>;
        epson,width = <320>;
        epson,height = <240>;
    };
