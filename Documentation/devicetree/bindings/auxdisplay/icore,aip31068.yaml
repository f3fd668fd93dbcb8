# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I-CORE AiP31068 character LCD controller

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  An HD44780 with an I2C interface that cannot be read. It is on the 16x2 modules
  of Grove, Waveshare and DFRobot.

properties:
  compatible:
    const: icore,aip31068

  spi-cpha: false

  display-height-chars:
    enum: [1, 2, 4]

  display-width-chars:
    maximum: 40

  samsung,oscillator-hz:
    default: 155000

  samsung,backlight-kind:
    description:
      The chip on the same bus that drives the backlight, named after its module.
      "grove" and "dfrobot" stand for whichever of that maker's chips answers.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - dfrobot
      - dfrobot-0x30
      - dfrobot-v11
      - dfrobot-v2
      - grove
      - grove-v5
      - waveshare-rgb
      - waveshare-white

  samsung,continuous-row:
    description: A 16x1 glass is wired as one row, and not as two of eight.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: samsung,s6a00xx-common.yaml#

  - not:
      required:
        - samsung,read-back

  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
