# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/pimoroni,dot3k-backlight.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight of Pimoroni's Display-o-Tron

maintainers:
  - S6a00xx maintainers <maintainers@users.noreply.s6a00xx.example>

description:
  An SN3218 whose outputs light several zones behind the glass. The zones act as
  one red, one green and one blue LED, which the panel's node names in "leds".

properties:
  compatible:
    enum:
      - pimoroni,dot3k-backlight
      - pimoroni,dothat-backlight

  reg:
    const: 0x54

patternProperties:
  "^led-(red|green|blue)$":
    type: object
    additionalProperties: false

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        backlight@54 {
            compatible = "pimoroni,dothat-backlight";
            reg = <0x54>;

            led-red { };
            led-green { };
            led-blue { };
        };
    };
