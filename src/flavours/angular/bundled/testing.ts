/** `@angular/core/testing`, with what old specs call by its old name. */
import { provideZoneChangeDetection } from '@angular/core';
import { getTestBed, TestBed, type TestModuleMetadata } from '@angular/core/testing';

export * from '@angular/core/testing';
export { waitForAsync as async } from '@angular/core/testing';

Object.assign(TestBed, { get: TestBed.inject });

// Today's TestBed has no zone unless it is given one, and old components count on it.
const bed = getTestBed();
const configure = bed.configureTestingModule.bind(bed);
bed.configureTestingModule = ({ providers = [], ...rest }: TestModuleMetadata) =>
  configure({ ...rest, providers: [provideZoneChangeDetection(), ...providers] });
