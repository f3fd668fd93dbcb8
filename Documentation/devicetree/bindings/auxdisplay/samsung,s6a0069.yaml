# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0069.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0069 (KS0066U) character LCD controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  It is on most 16x2 and 20x4 modules, or else the HD44780 or another of its
  clones is. It takes a 4-bit or 8-bit bus or a backpack. Four rows of over 20
  cells take two of them, each with its own E.

properties:
  compatible:
    const: samsung,s6a0069

  spi-cpha: false

  display-height-chars:
    enum: [1, 2, 4]

  display-width-chars:
    maximum: 40

  samsung,oscillator-hz:
    default: 155000

  samsung,continuous-row:
    description: A 16x1 glass is wired as one row, and not as two of eight.
    type: boolean

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#

  - if:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2

  - if:
      required:
        - samsung,read-back
        - data-gpios
    then:
      required:
        - rw-gpios

dependencies:
  data-gpios: [ enable-gpios ]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "samsung,s6a0069";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            samsung,backlight-on;
        };
    };
