import { expect, test } from 'vitest';
import { discoveryOf } from '../../src/serve/home-assistant.js';

const entitiesOf = (device) =>
  discoveryOf('hall', 'oledkit/hall', { model: 'm', buttons: [], hasKnob: false, ...device })
    .components;

test.each([
  [{}, []],
  [{ buttons: ['red'] }, ['Button red', 'Menu']],
  [{ hasKnob: true }, ['Knob', 'Menu']],
])('a device with %j has the entities %j, beside its notice and its display', (device, names) => {
  const entities = Object.values(entitiesOf(device));
  expect(entities.map(({ name }) => name)).toEqual(['Notice', 'Display', ...names]);
});

test('a button is shown as one', () => {
  expect(entitiesOf({ buttons: ['red'] }).button_red.device_class).toBe('button');
});

test("the light's templates speak the JSON of the display, with brightness from 0 to 1", () => {
  expect(entitiesOf({}).display).toMatchObject({
    command_on_template:
      '{"on": true{% if brightness is defined %}, "brightness": {{ (brightness / 255) | round(4) }}{% endif %} }',
    command_off_template: '{"on": false}',
    state_template: "{{ 'on' if value_json.on else 'off' }}",
    brightness_template: '{{ (value_json.brightness * 255) | round | int }}',
  });
});
