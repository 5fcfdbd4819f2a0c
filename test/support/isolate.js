// Code that a test calls directly must not see the machine's home folder or Git config either.
import path from 'node:path';
import { inject } from 'vitest';
import { environment } from './workshop.js';

const { dir, registry } = inject('workshop');
const isolated = environment(dir, path.join(dir, 'home'), registry);
for (const name of Object.keys(process.env))
  if (!name.startsWith('VITEST')) delete process.env[name];
Object.assign(process.env, isolated);
