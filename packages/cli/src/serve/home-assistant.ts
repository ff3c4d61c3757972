// The object by which Home Assistant's MQTT discovery learns of the panel, as one device.
import { KNOB } from './events.js';

/** What the device can do. */
export interface Device {
  readonly model: string;
  readonly buttons: readonly string[];
  readonly hasKnob: boolean;
}

type Entity = Record<string, unknown>;

const PRESSES: readonly string[] = ['press', 'long-press'];

/** The templates turn Home Assistant's brightness, 0 to 255, into ours, 0 to 1, and back. */
function lightOf(topic: string): Entity {
  const brightness =
    '{% if brightness is defined %}, "brightness": {{ (brightness / 255) | round(4) }}{% endif %}';
  return {
    platform: 'light',
    name: 'Display',
    schema: 'template',
    command_topic: `${topic}/display/set`,
    command_on_template: `{"on": true${brightness} }`,
    command_off_template: '{"on": false}',
    state_topic: `${topic}/display`,
    state_template: "{{ 'on' if value_json.on else 'off' }}",
    brightness_template: '{{ (value_json.brightness * 255) | round | int }}',
  };
}

/** All events share one topic. Home Assistant ignores those for which the template gives nothing. */
function eventOf(topic: string, name: string, types: readonly string[], when: string): Entity {
  const event = '{{ dict(value_json, event_type=value_json.type) | to_json }}';
  return {
    platform: 'event',
    name,
    state_topic: `${topic}/events`,
    event_types: types,
    value_template: `{% if ${when} %}${event}{% endif %}`,
  };
}

/** `topic` is the start of the service's topics. Button names hold no quotes or braces. */
export function discoveryOf(name: string, topic: string, device: Device): object {
  const isButton = (button: string): string => `value_json.get('button') == '${button}'`;
  const entities: Record<string, Entity> = {
    notice: { platform: 'notify', name: 'Notice', command_topic: `${topic}/notices` },
    display: lightOf(topic),
  };
  for (const button of device.buttons) {
    const entity = eventOf(topic, `Button ${button}`, PRESSES, isButton(button));
    entities[`button_${button}`] = { ...entity, device_class: 'button' };
  }
  if (device.hasKnob) {
    const types = ['clockwise', 'counterclockwise', ...PRESSES];
    const when = `'clockwise' in value_json.type or ${isButton(KNOB)}`;
    entities.knob = eventOf(topic, 'Knob', types, when);
  }
  if (device.hasKnob || device.buttons.length > 0) {
    entities.menu = eventOf(topic, 'Menu', ['item'], "value_json.type == 'item'");
  }
  const id = `oledkit_${name}`;
  for (const [key, entity] of Object.entries(entities)) entity.unique_id = `${id}_${key}`;
  return {
    device: { identifiers: [id], name, model: device.model },
    origin: { name: 'oledkit' },
    availability_topic: `${topic}/status`,
    components: entities,
  };
}
