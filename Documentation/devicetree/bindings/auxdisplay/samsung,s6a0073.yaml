# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,s6a0073.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0073 (KS0073) and KS0074 character LCD controllers

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  They drive 1, 2 or 4 rows and a line of icons, from a 4-bit bus, an 8-bit bus,
  SPI in mode 3 or 0, or a backpack.

properties:
  compatible:
    enum:
      - samsung,ks0074
      - samsung,s6a0073

  display-height-chars:
    enum: [1, 2, 4]

  spi-max-frequency:
    minimum: 50000

  samsung,oscillator-hz:
    default: 155000

  samsung,instruction-set:
    description: 1 if the IE pin is high, and 2 if it is low.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]
    default: 1

  samsung,extension-driver:
    description: The EXT pin is high. A glass too wide for the chip alone implies it.
    type: boolean

  samsung,font-width:
    description: Dots in a cell of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [5, 6]
    default: 5

  samsung,reverse-segments:
    description: The glass is bonded with SEG1 on the right. Needs instruction set 1.
    type: boolean

required:
  - compatible

allOf:
  - $ref: samsung,s6a00xx-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        rs-gpios: false
    else:
      required:
        - enable-gpios

  - if:
      required:
        - samsung,read-back
        - data-gpios
    then:
      required:
        - rw-gpios

  - if:
      required:
        - samsung,reverse-segments
    then:
      properties:
        samsung,instruction-set:
          const: 1

  - if:
      properties:
        compatible:
          const: samsung,ks0074
    then:
      properties:
        samsung,extension-driver: false
        display-width-chars:
          maximum: 32

  - if:
      properties:
        display-height-chars:
          const: 1
    then:
      properties:
        display-width-chars:
          maximum: 52

  - if:
      properties:
        display-height-chars:
          const: 2
    then:
      properties:
        display-width-chars:
          maximum: 32

  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      properties:
        compatible:
          const: samsung,ks0074
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 16

  - if:
      properties:
        display-height-chars:
          const: 1
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 50

  - if:
      properties:
        display-height-chars:
          const: 2
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 30

  - if:
      properties:
        compatible:
          const: samsung,ks0074
        display-height-chars:
          const: 1
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 26

  - if:
      properties:
        compatible:
          const: samsung,ks0074
        display-height-chars:
          const: 2
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 26

  - if:
      properties:
        compatible:
          const: samsung,ks0074
        display-height-chars:
          const: 4
        samsung,font-width:
          const: 6
      required:
        - samsung,font-width
    then:
      properties:
        display-width-chars:
          maximum: 13

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "samsung,s6a0073";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-cpol;
            spi-cpha;
            display-width-chars = <20>;
            display-height-chars = <4>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
        };
    };
