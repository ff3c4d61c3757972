import { createHash } from 'node:crypto';
import { lazyLibrary, messageOf, quote } from '@oledkit/core/internal';
import type { IPublishPacket, MqttClient } from 'mqtt';
import type { ServiceEvent } from './events.js';
import { type Device, discoveryOf } from './home-assistant.js';
import { MOST_BODY_BYTES, MOST_PAGES } from './limits.js';
import { bodyTooLarge } from './refusal.js';
import type { Service } from './service.js';
import type { MqttSettings } from './settings.js';

type Library = typeof import('mqtt').default;

const RECONNECT_MILLISECONDS: number = 2000;
/** The broker sends the will after one and a half of these with no word from us. */
const KEEPALIVE_SECONDS: number = 30;
/** A broker that has stalled must not hold up the end of the service. */
const FAREWELL_MILLISECONDS: number = 500;
const MOST_REMEMBERED_TOPICS: number = 4 * MOST_PAGES;

export const loadMqtt: () => Promise<Library> = lazyLibrary(
  'mqtt',
  'Connecting to an MQTT broker',
  async (name: string): Promise<Library> => (await import(name)).default,
);

/** Joins the service to a broker, and joins it again whenever the connection is lost. */
export class MqttLink {
  /** The start of every topic. */
  readonly topic: string;
  readonly #service: Service;
  readonly #settings: MqttSettings;
  readonly #device: Device;
  readonly #client: MqttClient;
  /** A digest of the last message on each topic, oldest first. */
  readonly #taken: Map<string, string> = new Map();
  /** What was last said about the connection, so that an outage is not told at every attempt. */
  #trouble: string | undefined;

  constructor(mqtt: Library, service: Service, settings: MqttSettings, device: Device) {
    const { url, username, password, name } = settings;
    this.topic = `oledkit/${name}`;
    this.#service = service;
    this.#settings = settings;
    this.#device = device;
    this.#client = mqtt.connect(url, {
      username,
      password,
      // A fixed ID replaces a dead connection at once. Otherwise its will would follow our "online".
      clientId: `oledkit-${name}`,
      will: { topic: `${this.topic}/status`, payload: 'offline', qos: 1, retain: true },
      keepalive: KEEPALIVE_SECONDS,
      reconnectPeriod: RECONNECT_MILLISECONDS,
      reconnectOnConnackError: true,
      // Neither side keeps messages during an outage: a late notice or button press does harm.
      clean: true,
      queueQoSZero: false,
      resubscribe: false,
    });
    this.#client.on('connect', (): void => this.#greet());
    this.#client.on('error', (error: Error): void => this.#noteTrouble(error));
    this.#client.on('offline', (): void => this.#noteTrouble());
    this.#client.on('message', (topic: string, bytes: Buffer, { retain }: IPublishPacket): void => {
      this.#take(topic, bytes, retain).catch((error: unknown): void => this.#refuse(topic, error));
    });
    service.on('event', (event: ServiceEvent): void => this.#publish('events', event));
    service.on('state', (): void => this.#publishState());
  }

  /** A client that says goodbye has its will dropped, so it must say "offline" itself. */
  async close(): Promise<void> {
    const client = this.#client;
    client.publish(`${this.topic}/status`, 'offline', { retain: true });
    const deadline = setTimeout((): unknown => client.stream.destroy(), FAREWELL_MILLISECONDS);
    await client.endAsync(!client.connected);
    clearTimeout(deadline);
  }

  #greet(): void {
    const { url, discovery } = this.#settings;
    const topics = ['pages/#', 'notices', 'display/set'].map((end) => `${this.topic}/${end}`);
    if (discovery) topics.push(`${discovery}/status`);
    this.#trouble = undefined;
    this.#client.subscribe(topics, (error: Error | null): void => {
      if (error) {
        this.#service.warn(`Cannot subscribe to ${this.topic}/# at ${url}: ${messageOf(error)}.`);
      }
      // Only now, so that a sender who waits for "online" loses no message.
      this.#announce();
      this.#publishState();
      this.#client.publish(`${this.topic}/status`, 'online', { retain: true });
    });
    this.#service.log(`connected to ${url}, under the topic ${this.topic}/`);
  }

  #announce(): void {
    const { name, discovery } = this.#settings;
    if (!discovery) return;
    const config = JSON.stringify(discoveryOf(name, this.topic, this.#device));
    this.#client.publish(`${discovery}/device/oledkit_${name}/config`, config, { retain: true });
  }

  #publishState(): void {
    this.#publish('display', this.#service.state, true);
  }

  #publish(end: string, value: unknown, retain: boolean = false): void {
    if (!this.#client.connected || this.#client.disconnecting) return;
    this.#client.publish(`${this.topic}/${end}`, JSON.stringify(value), { retain });
  }

  #noteTrouble(error?: NodeJS.ErrnoException): void {
    // When every address of a host refuses, Node gives an error that has only a code.
    const reason = error ? messageOf(error) || `${error.code}` : (this.#trouble ?? 'it was closed');
    if (reason === this.#trouble) return;
    this.#trouble = reason;
    this.#service.warn(`No connection to ${this.#settings.url}: ${reason}. Trying again.`);
  }

  async #take(topic: string, bytes: Buffer, isRetained: boolean): Promise<unknown> {
    if (topic === `${this.#settings.discovery}/status`) {
      return bytes.toString() === 'online' && this.#announce();
    }
    if (bytes.length > MOST_BODY_BYTES) throw bodyTooLarge();
    const service = this.#service;
    const end = topic.slice(this.topic.length + 1);
    if (end === 'notices') {
      if (isRetained) return;
      return bytes.length === 0 ? service.dismissNotice() : service.addNotice({ bytes });
    }
    if (this.#isRepeat(end, bytes) && isRetained) return;
    if (end === 'display/set') return bytes.length > 0 && service.setDisplay({ bytes });
    const id = end.slice('pages/'.length);
    return bytes.length === 0 ? service.deletePage(id) : service.setPage(id, { bytes });
  }

  /**
   * The broker sends its retained messages again at each connection. One that was taken before must
   * not bring back a page that has expired, or undo a later change to the display.
   */
  #isRepeat(end: string, bytes: Buffer): boolean {
    const digest = createHash('sha256').update(bytes).digest('base64');
    const isRepeat = this.#taken.get(end) === digest;
    this.#taken.delete(end);
    this.#taken.set(end, digest);
    const [oldest] = this.#taken.keys();
    if (this.#taken.size > MOST_REMEMBERED_TOPICS) this.#taken.delete(oldest);
    return isRepeat;
  }

  #refuse(topic: string, error: unknown): void {
    this.#publish('errors', { topic, error: messageOf(error) });
    this.#service.warn(`A message on ${quote(topic)} was refused. ${messageOf(error)}`);
  }
}
