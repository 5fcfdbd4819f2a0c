import { openWorkshop } from './workshop.js';

export default async function setUp({ config, provide }) {
  const { dir, registry, close } = await openWorkshop({ quick: config.provide.mode === 'quick' });
  provide('workshop', { dir, registry });
  return close;
}
