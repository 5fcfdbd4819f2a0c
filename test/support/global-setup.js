import { openWorkshop } from './workshop.js';

export default async function setUp({ provide }) {
  const { dir, registry, close } = await openWorkshop();
  provide('workshop', { dir, registry });
  return close;
}
